/** Linear programs, and the plugin interface for the back ends that solve them. */
@NullMarked
package org.saltern.lp;

import org.jspecify.annotations.NullMarked;
