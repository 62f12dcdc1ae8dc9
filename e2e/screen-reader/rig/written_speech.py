"""A speech server for Orca that writes to descriptor 3, as lines of JSON, what a synthesizer would be given.

Each line that the tests write back is answered once Orca has no event left to handle.
"""

import json
import os
import signal

from gi.repository import Atspi, GLib
from orca import settings, speechserver

CHANNEL = 3


def report(**message):
    os.write(CHANNEL, json.dumps(message).encode() + b"\n")


def answer(*_):
    if not os.read(CHANNEL, 1):
        os._exit(0)  # The tests have gone.
    GLib.idle_add(lambda: report(idle=True), priority=GLib.PRIORITY_LOW)
    return GLib.SOURCE_CONTINUE


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SERVER

    def speak(self, text=None, acss=None, interrupt=True):
        if text and text.strip():
            report(text=text.strip())

    def speakCharacter(self, character, acss=None):
        self.speak(character, acss)

    def sayAll(self, utteranceIterator, progressCallback):
        for context, acss in utteranceIterator:
            self.speak(context.utterance, acss)

    def stop(self):
        report(stop=True)


SERVER = SpeechServer()
GLib.io_add_watch(CHANNEL, GLib.PRIORITY_LOW, GLib.IO_IN | GLib.IO_HUP, answer)

# On a busy machine Orca would take a slow browser for a dead one, and itself for hung.
Atspi.set_timeout(60_000, 60_000)
settings.timeoutTime = 0
signal.alarm(0)
