package com.example.report.templates;

/** Marks the package that holds the templates. */
public interface Templates {}
