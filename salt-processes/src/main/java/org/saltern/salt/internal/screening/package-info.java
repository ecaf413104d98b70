/** What the ions of a water could sell for as salts. */
package org.saltern.salt.internal.screening;
