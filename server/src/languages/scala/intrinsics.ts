// The names through which converted code asks for what the interpreter has no syntax for. No Scala variable can have
// one of them, since each is a keyword or holds a space.

/** Makes the object whose members are the variables of the running function. */
export const NEW_OBJECT = 'new';
/** Adds its argument to the parents of that object. */
export const EXTENDS = 'extends';
/** A member whose value is given, or changed, elsewhere. */
export const ABSTRACT = 'abstract';
/** The parameter of a function that is written as cases. It gathers all the arguments. */
export const SUBJECT = 'case';
/** The method of that parameter which gives the one argument, or else a tuple of them. */
export const MATCHED = 'match';
/** The function behind `$"name"` and `'name`. */
export const COLUMN = 'column named';

/** A class is a function, under another name than its companion's. */
export const constructorName = (type: string): string => `new ${type}`;

/** An implicit class is also found by the name of each method that it adds. */
export const extensionName = (method: string): string => `extension ${method}`;
