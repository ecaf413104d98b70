/** The built-in fluids. */
package org.saltern.internal.fluid;
