/** Solves, re-simulates and reports. */
package org.saltern.internal.run;
