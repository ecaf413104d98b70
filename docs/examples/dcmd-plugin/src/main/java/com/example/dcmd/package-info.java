/** Direct-contact membrane distillation, as a unit type for Saltern. */
@NullMarked
package com.example.dcmd;

import org.jspecify.annotations.NullMarked;
