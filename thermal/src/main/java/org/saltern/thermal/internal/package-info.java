/** Multi-effect distillation. Not API: cases reach it by the ids of its unit types. */
@NullMarked
package org.saltern.thermal.internal;

import org.jspecify.annotations.NullMarked;
