/** Signing in and out. Every page has the button and the dialog. */

import { get, Problem, post, remove, request, token } from "./api.js";
import { byId, find, show, stamp } from "./dom.js";
import { t } from "./messages.js";
import { link } from "./site.js";
import { act, failure } from "./states.js";

/** @typedef {{name: string, role: "curator" | "reviewer"}} Caller */

const dialog = find("#sign-in", HTMLDialogElement);
const form = find("form", HTMLFormElement, dialog);
const field = find("#token", HTMLInputElement);
const button = byId("account-button");

/** A pass lasts an hour. */
const PASS_RENEWED_AFTER = 20 * 60 * 1000;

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

/** The link that the first start prints holds a code, which is traded once for the first token. */
async function redeemWelcome() {
  const code = new URLSearchParams(location.hash.slice(1)).get("welcome");
  const region = document.querySelector("#welcome");
  if (!code || !region) {
    return;
  }
  history.replaceState(null, "", location.pathname);
  try {
    const first = await post("/admin/welcome", { code });
    token.set(first.token);
    const advice = "Welcome. Keep this token somewhere safe: you sign in with it from now on.";
    show(region, stamp("token", { advice, token: first.token }));
  } catch (cause) {
    show(region, failure(cause));
  }
}

async function restore() {
  await redeemWelcome();
  if (!token.get()) {
    return;
  }
  try {
    await become(await get("/admin/session"));
  } catch (cause) {
    if (cause instanceof Problem && cause.status === 401) {
      token.clear();
    }
  }
}

async function signIn() {
  const typed = field.value.trim();
  const unknown = new Problem(t("That token is not known. It may be incomplete or revoked."));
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
  await become(await response.json());
}

/** @param {Caller | null} next */
async function become(next) {
  const wasCurator = current?.role === "curator";
  const isCurator = next?.role === "curator";
  if (isCurator || wasCurator) {
    // The pass lets links open a staged release. All else works without it.
    await (isCurator ? post("/admin/pass") : remove("/admin/pass")).catch(() => undefined);
  }
  current = next;
  byId("site-settings").hidden = !isCurator;
  show(byId("account-name"), next && [...new Set([next.name, t(next.role)])].join(", "));
  show(button, next ? t("Sign out") : t("Sign in"));
  for (const listener of listeners) {
    listener(next);
  }
}

setInterval(
  () => current?.role === "curator" && post("/admin/pass").catch(() => undefined),
  PASS_RENEWED_AFTER,
);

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
