/** Reads and writes YAML. */
@NullMarked
package org.saltern.runner.internal.yaml;

import org.jspecify.annotations.NullMarked;
