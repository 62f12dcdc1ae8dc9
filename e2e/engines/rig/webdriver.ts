// WebDriver's client libraries reach Firefox only through geckodriver, which Debian doesn't package. Firefox
// itself takes the same commands over Marionette, so these few are sent directly.
import { once } from "node:events";
import { connect } from "node:net";

/** Each command by its name in Marionette, and its route in the WebDriver standard. */
const ROUTES = {
  NewSession: "POST /session",
  Navigate: "POST /session/:session/url",
  SetWindowRect: "POST /session/:session/window/rect",
  ExecuteScript: "POST /session/:session/execute/sync",
  PerformActions: "POST /session/:session/actions",
  TakeScreenshot: "GET /session/:session/screenshot",
  ElementSendKeys: "POST /session/:session/element/:id/value",
  GetComputedRole: "GET /session/:session/element/:id/computedrole",
  GetComputedLabel: "GET /session/:session/element/:id/computedlabel",
};

const failure = (command, { error, message }) => new Error(`${command}: ${error}. ${message}`);

/** Gives a function that sends a command to the WebDriver server on this port, and resolves to its value. */
export async function connectWebDriver(port) {
  const origin = `http://127.0.0.1:${port}`;
  await fetch(`${origin}/status`);
  let session = null;
  return async (command, parameters = {}) => {
    const [method, route] = ROUTES[command].split(" ");
    const path = route.replace(":session", session).replace(":id", parameters.id);
    const body = method === "POST" ? JSON.stringify(parameters) : undefined;
    const response = await fetch(origin + path, { method, body });
    const { value } = await response.json();
    if (!response.ok) throw failure(command, value);
    session ??= value.sessionId;
    return value;
  };
}

/** The same for Marionette, where each message is its length in bytes, a colon, and JSON. */
export async function connectMarionette(port) {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  const waiting = new Map();
  let lastId = 0;
  let unread = Buffer.alloc(0);

  function readMessages(bytes) {
    unread = Buffer.concat([unread, bytes]);
    for (let colon = unread.indexOf(":"); colon > 0; colon = unread.indexOf(":")) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) return;
      const message = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      // The greeting is the only message that isn't a list.
      if (Array.isArray(message)) waiting.get(message[1])(message);
    }
  }
  // The browser's end is reported by whoever started it.
  socket.on("data", readMessages).on("error", () => {});

  return async (command, parameters = {}) => {
    const message = JSON.stringify([0, ++lastId, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await new Promise((resolve) => waiting.set(lastId, resolve));
    if (error) throw failure(command, error);
    return result?.value;
  };
}
