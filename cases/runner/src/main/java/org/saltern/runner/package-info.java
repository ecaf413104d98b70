/** Cases and results as files. */
@NullMarked
package org.saltern.runner;

import org.jspecify.annotations.NullMarked;
