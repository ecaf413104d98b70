/** An application that designs RO plants with Saltern and its own prices. */
@NullMarked
package com.example.plant;

import org.jspecify.annotations.NullMarked;
