package dev.wolfpack.cli.files;

/** How to read a date such as 01/02/2026. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
