/** JSON Schemas of the file formats, made from the descriptions of blocks and chips. */
package pilogic.schema;
