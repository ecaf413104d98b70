/** Published quantities, cost lines and their annual totals. */
package org.saltern.internal.costing;
