/** Calls into plugins, so that a failure names the plugin. */
@NullMarked
package org.saltern.internal.guard;

import org.jspecify.annotations.NullMarked;
