/** The reference pages of unit types and cost models, made from their declarations. */
@NullMarked
package org.saltern.cli.internal.catalog;

import org.jspecify.annotations.NullMarked;
