/** Multi-effect distillation. Not API: cases reach it by the ids of its unit types. */
package org.saltern.thermal.internal;
