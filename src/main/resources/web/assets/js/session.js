/** Signing in and out. Every page has the button and the dialog. */

import { get, Problem, request, token } from "./api.js";
import { byId, find, show } from "./dom.js";
import { link } from "./site.js";
import { act } from "./states.js";

/** @typedef {{name: string, role: "curator" | "reviewer"}} Caller */

const dialog = find("#sign-in", HTMLDialogElement);
const form = find("form", HTMLFormElement, dialog);
const field = find("#token", HTMLInputElement);
const button = byId("account-button");

/** @type {((caller: Caller | null) => unknown)[]} */
const listeners = [];
/** @type {Caller | null} */
let current = null;
const restored = restore();

export function caller() {
  return current;
}

/**
 * Calls `listener` once it is known who is signed in, and whenever that changes.
 * @param {(caller: Caller | null) => unknown} listener
 */
export async function watchCaller(listener) {
  await restored;
  listeners.push(listener);
  listener(current);
}

export function askToSignIn() {
  show(byId("sign-in-outcome"), []);
  dialog.showModal();
}

async function restore() {
  if (!token.get()) {
    return;
  }
  try {
    become(await get("/admin/session"));
  } catch (cause) {
    if (cause instanceof Problem && cause.status === 401) {
      token.clear();
    }
  }
}

async function signIn() {
  const typed = field.value.trim();
  const unknown = new Problem("That token is not known. It may be incomplete or revoked.");
  if (!/^[ -~]+$/.test(typed)) {
    throw unknown;
  }
  const headers = { Authorization: `Bearer ${typed}` };
  const response = await request(link("/admin/session"), { headers }).catch((cause) => {
    throw cause.status === 401 ? unknown : cause;
  });
  token.set(typed);
  form.reset();
  dialog.close();
  become(await response.json());
}

/** @param {Caller | null} next */
function become(next) {
  current = next;
  show(byId("account-name"), next && `${next.name}, ${next.role}`);
  show(button, next ? "Sign out" : "Sign in");
  for (const listener of listeners) {
    listener(next);
  }
}

button.addEventListener("click", () => {
  if (current) {
    token.clear();
    become(null);
  } else {
    askToSignIn();
  }
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  act(form, byId("sign-in-outcome"), signIn);
});

byId("sign-in-cancel").addEventListener("click", () => dialog.close());

document.addEventListener("click", ({ target }) => {
  if (target instanceof Element && target.closest("[data-sign-in]")) {
    askToSignIn();
  }
});
