/** What the public classes of a study and the packages below this one share. */
@NullMarked
package org.saltern.runner.internal.study;

import org.jspecify.annotations.NullMarked;
