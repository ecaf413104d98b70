/** RO and NF stages with given passages, and the post-treatment of their product. */
package org.saltern.membranes.internal.shortcut;
