// A thread of its own, so that it can end a process that is stuck.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";

const LONGEST_SECONDS = 10;
const LARGEST_PROCESS = 2 * 2 ** 30;

let [watched, since] = [-1, 0];
setInterval(() => {
  const { user, system } = process.cpuUsage();
  const seconds = (user + system) / 1e6;
  const index = Atomics.load(workerData, 0);
  if (index !== watched) [watched, since] = [index, seconds];
  const isHung = seconds - since > LONGEST_SECONDS;
  if (!isHung && process.memoryUsage.rss() < LARGEST_PROCESS) return;
  writeSync(3, `${JSON.stringify({ seconds, death: isHung ? "Hang" : "Out of memory" })}\n`);
  process.kill(process.pid, "SIGKILL");
}, 100);
