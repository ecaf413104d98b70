/** Remembered answers of pure functions. */
package org.saltern.internal.memo;
