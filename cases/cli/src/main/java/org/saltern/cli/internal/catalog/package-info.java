/** The reference pages of unit types and cost models, made from their declarations. */
package org.saltern.cli.internal.catalog;
