/** The unit types that stand for any technology. */
package org.saltern.internal.units;
