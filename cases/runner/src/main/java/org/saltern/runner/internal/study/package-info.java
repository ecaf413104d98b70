/** What the public classes of a study and the packages below this one share. */
package org.saltern.runner.internal.study;
