/** The folder, the draws and the reports of studies. */
@NullMarked
package org.saltern.runner.internal.study;

import org.jspecify.annotations.NullMarked;
