package jotsum.sheet;

/** A sheet's text, and the name by which messages call it. */
public record Source(String name, String text) {}
