/** RO and NF stages with given passages, and the post-treatment of their product. */
@NullMarked
package org.saltern.membranes.internal.shortcut;

import org.jspecify.annotations.NullMarked;
