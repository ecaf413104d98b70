/** The plant as it was read: slots, pipes, limits, constraints and features. */
package org.saltern.internal.plant;
