/** Words and numbers that the terminal and the reports share. */
@NullMarked
package org.saltern.runner.text;

import org.jspecify.annotations.NullMarked;
