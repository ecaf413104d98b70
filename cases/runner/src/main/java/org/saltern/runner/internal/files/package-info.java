/** Reads users' text, and writes files whole or not at all. */
@NullMarked
package org.saltern.runner.internal.files;

import org.jspecify.annotations.NullMarked;
