/** Readers and writers behind {@link org.saltern.runner}; not for use outside this module. */
@NullMarked
package org.saltern.runner.internal;

import org.jspecify.annotations.NullMarked;
