"use strict";

// Saves answers as they are given. Saves go out one at a time, each with the version that the
// person saw, and no reply ever touches a field: what was typed survives every failure.
(() => {
  const list = document.getElementById("questions");
  if (!list) return;

  const TYPING_PAUSE = 1200;
  const TIME_LIMIT = 30000;
  const headers = { ...JSON.parse(document.body.getAttribute("hx-headers")), "HX-Request": "true" };
  const cards = [...list.querySelectorAll(".question[tabindex]")];
  const unsaved = new Map(); // card: how many edits it has had since its last save
  const timers = new Map();
  const conflicts = new Map(); // card: the other person's answer
  let queue = Promise.resolve();

  const formOf = (card) => card.querySelector(".answer");
  const chosen = (card) => card.querySelector(".choices :checked");
  const editable = (card) => !card.querySelector(".choices").disabled;

  function say(card, text, tone = "muted") {
    const status = card.querySelector(".status");
    status.textContent = text;
    status.className = `status ${tone}`;
  }

  function edited(card, pause = 0) {
    unsaved.set(card, (unsaved.get(card) ?? 0) + 1);
    clearTimeout(timers.get(card));
    timers.delete(card);
    if (conflicts.has(card)) return;
    say(card, "Saving…");
    if (pause) timers.set(card, setTimeout(() => edited(card), pause));
    else queue = queue.then(() => save(card));
  }

  async function save(card) {
    const edits = unsaved.get(card);
    if (!edits || conflicts.has(card)) return;
    const form = formOf(card);
    const body = new URLSearchParams({
      question: form.dataset.question,
      version: form.dataset.version,
      value: chosen(card)?.value ?? "",
      reason: form.elements.reason.value,
    });
    try {
      const signal = AbortSignal.timeout(TIME_LIMIT);
      const options = { method: "POST", headers, body, signal, redirect: "error" };
      const reply = await fetch(list.dataset.save, options);
      const type = reply.headers.get("Content-Type") ?? "";
      if (!type.startsWith("application/json")) {
        const explained = type.startsWith("text/plain");
        return failed(card, explained ? await reply.text() : "The server met a fault.");
      }
      const result = await reply.json();
      if (result.conflict) return conflicted(card, result);
      form.dataset.version = result.version;
      show(card, result);
      if (unsaved.get(card) === edits) {
        unsaved.delete(card);
        say(card, "Saved", "saved");
      }
    } catch {
      failed(card, "The server cannot be reached.");
    }
  }

  function show(card, result) {
    const hadFocus = card.contains(document.activeElement);
    card.querySelector(".trouble").hidden = true;
    card.dataset.state = result.state;
    if (result.needs_reason) card.querySelector(".reason").hidden = false;
    for (const [id, html] of Object.entries(result.parts)) {
      const part = document.getElementById(id);
      if (part) part.innerHTML = html;
    }
    document.querySelectorAll("[data-open]").forEach((badge, at) => {
      badge.textContent = `${result.open[at]} open`;
      badge.hidden = !result.open[at];
    });
    for (const [id, skipped] of Object.entries(result.skipped)) {
      document.querySelector(`#${id} [data-skipped]`)?.toggleAttribute("hidden", !skipped);
    }
    if (hadFocus && !card.contains(document.activeElement)) card.focus();
  }

  function failed(card, why) {
    const text = document.createElement("p");
    text.textContent = `Not saved. ${why} What you entered is still here.`;
    const retry = document.createElement("button");
    Object.assign(retry, { type: "button", className: "small", textContent: "Try again" });
    retry.dataset.act = "confirm";
    card.querySelector(".trouble").replaceChildren(text, retry);
    troubled(card);
  }

  function conflicted(card, result) {
    conflicts.set(card, result.theirs);
    card.querySelector(".trouble").innerHTML = result.conflict;
    troubled(card);
  }

  function troubled(card) {
    const notice = card.querySelector(".trouble");
    notice.hidden = false;
    notice.scrollIntoView({ block: "nearest" });
    card.dataset.state = "waiting";
    say(card, "Not saved", "failed");
  }

  function labelReason(card) {
    const prompt = chosen(card)?.dataset.prompt;
    const box = card.querySelector(".reason");
    box.querySelector("label").textContent = prompt || "Reason";
    box.hidden = !prompt && !formOf(card).elements.reason.value;
    return Boolean(prompt);
  }

  function check(card, value) {
    for (const input of card.querySelectorAll(".choices input")) input.checked = input.value === value;
    return labelReason(card);
  }

  function choose(card, value) {
    const needsReason = check(card, value);
    edited(card);
    if (needsReason) actions.reason(card);
    return needsReason;
  }

  function resolve(card) {
    const theirs = conflicts.get(card);
    conflicts.delete(card);
    formOf(card).dataset.version = theirs.version;
    card.querySelector(".trouble").hidden = true;
    card.focus();
    return theirs;
  }

  const actions = {
    confirm: (card) => edited(card),
    accept: (card, button) => choose(card, button.dataset.value),
    clear(card) {
      card.focus();
      choose(card, "");
    },
    reason(card) {
      card.querySelector(".reason").hidden = false;
      formOf(card).elements.reason.focus();
    },
    mine(card) {
      resolve(card);
      edited(card);
    },
    async theirs(card) {
      const theirs = resolve(card);
      formOf(card).elements.reason.value = theirs.reason;
      check(card, theirs.value);
      unsaved.delete(card);
      say(card, "Theirs is kept", "saved");
      const query = new URLSearchParams({ question: formOf(card).dataset.question });
      const reply = await fetch(`${list.dataset.stateUrl}?${query}`, { headers });
      if (reply.ok) show(card, await reply.json());
    },
  };

  function toggle(button) {
    const drawer = document.getElementById(button.dataset.toggle);
    drawer.hidden = !drawer.hidden;
    button.setAttribute("aria-expanded", !drawer.hidden);
    if (!drawer.hidden) button.dispatchEvent(new Event("opened"));
  }

  function step(card, by) {
    const onward = document.querySelector("#confirm-all button, #onward");
    (cards[cards.indexOf(card) + by] ?? (by > 0 ? onward : card))?.focus();
  }

  list.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-act], [data-toggle]");
    if (button?.dataset.toggle) toggle(button);
    else if (button) actions[button.dataset.act](button.closest(".question"), button);
  });

  list.addEventListener("input", ({ target }) => {
    if (!target.closest(".answer")) return;
    const card = target.closest(".question");
    if (target.type === "radio") labelReason(card);
    edited(card, target.type === "radio" ? 0 : TYPING_PAUSE);
  });

  list.addEventListener("focusout", ({ target }) => {
    const card = target.closest(".question");
    if (timers.has(card)) edited(card);
  });

  // Letters act only while a question has the focus, so that they never fire by accident.
  list.addEventListener("keydown", (event) => {
    const card = event.target.closest(".question[tabindex]");
    if (!card) return;
    if (event.target.matches("textarea, select, input:not([type=radio])")) {
      if (event.key === "Escape") card.focus();
      const done = event.key === "Enter" && (event.ctrlKey || event.metaKey);
      if (done && event.target.name === "reason") step(card, 1);
      return;
    }
    if (event.key === "Enter" && event.target.type === "radio") return event.preventDefault();
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey || event.altKey || !/^[a-z]$/.test(key)) return;
    event.preventDefault();
    const control = card.querySelector(`[data-key="${key}"]`);
    if (key === "j" || key === "k") step(card, key === "j" ? 1 : -1);
    else if (control?.dataset.toggle) toggle(control);
    else if (!editable(card) || event.repeat) return;
    else if (control) choose(card, control.value) || step(card, 1);
    else if (key === "r") actions.reason(card);
    else if (key === "c") {
      const button = card.querySelector(".notes [data-act]");
      if (button && !actions[button.dataset.act](card, button)) step(card, 1);
    }
  });

  // Leaving waits for the saves under way, and stays if one of them fails.
  async function settled() {
    for (const card of [...timers.keys()]) edited(card);
    await queue;
    const [stuck] = unsaved.keys();
    if (!stuck) return true;
    stuck.focus();
    if (!window.confirm("An answer on this page is not saved. Leave, and lose it?")) return false;
    unsaved.clear();
    return true;
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest("a[href]:not([target])");
    if (!link || !unsaved.size || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (await settled()) window.location.assign(link.href);
  });

  document.addEventListener("submit", async (event) => {
    if (list.contains(event.target)) return event.preventDefault();
    if (!unsaved.size) return;
    event.preventDefault();
    if (await settled()) event.target.submit();
  });

  window.addEventListener("beforeunload", (event) => {
    if (unsaved.size) event.preventDefault();
  });
  window.addEventListener("online", () => [...unsaved.keys()].forEach((card) => edited(card)));

  const named = cards.find((card) => `#${card.id}` === window.location.hash);
  const first = named ?? cards.find(editable);
  first?.focus({ preventScroll: !named });
})();
