/** An application on the module path. */
@NullMarked
package com.example.reports;

import org.jspecify.annotations.NullMarked;
