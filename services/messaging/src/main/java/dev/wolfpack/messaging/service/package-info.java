/** Runs a topology as a Micronaut application with health routes. Internal. */
@NullMarked
package dev.wolfpack.messaging.service;

import org.jspecify.annotations.NullMarked;
