// A password for each role.
import { pbkdf2Sync, randomBytes } from "node:crypto";

const passwordOf = (role) => `for the ${role}`;
export const ADMIN = passwordOf("admin");

/** The options that set them. */
export function passwords() {
  return ["admin", "operator", "resident", "viewer"].flatMap((role) => {
    const salt = randomBytes(16);
    const hash = pbkdf2Sync(passwordOf(role), salt, 1000, 32, "sha256");
    return [`--${role}-password`, `pbkdf2.1000.${salt.toString("hex")}.${hash.toString("hex")}`];
  });
}

export async function signIn(ui, role) {
  await ui.field("Password").fill(passwordOf(role));
  await ui.button("Sign in").click();
  await ui.shows(ui.page.locator(".who"), new RegExp(role, "i"));
}
