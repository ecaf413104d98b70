/** Crystallisers of magnesium and calcium hydroxide. */
package org.saltern.salt.internal.hydroxide;
