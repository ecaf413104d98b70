/** The checks that every unit type must pass. */
package org.saltern.internal.contract;
