/** The translations of what the page and the panel say. A text's key is its English. */
package pilogic.language;
