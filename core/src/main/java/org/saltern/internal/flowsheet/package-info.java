/** One layout, in the order of the flow. */
package org.saltern.internal.flowsheet;
