/** Salt processes that are described by a mass balance alone. */
package org.saltern.salt.internal.balance;
