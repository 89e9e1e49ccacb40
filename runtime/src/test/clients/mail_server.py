"""aiosmtpd on loopback. It prints each mail that it takes as a line of JSON."""
import email
import email.policy
import json
import ssl
import sys
import threading

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult


class Printer:
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("nobody@"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        fields = {"to": envelope.rcpt_tos, "from": envelope.mail_from, "subject": mail["subject"]}
        print(json.dumps({**fields, "text": mail.get_content()}))
        return "250 Queued"


def log_in(server, session, envelope, mechanism, login):
    return AuthResult(success=(login.login, login.password) == (b"plc@example.org", b"p@ss/word"), handled=False)


def serve(port, **options):
    Controller(Printer(), hostname="127.0.0.1", port=port, **options).start()


serve(2525)
if len(sys.argv) > 1:
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain(*sys.argv[1:])
    serve(2587, tls_context=tls, require_starttls=True, auth_required=True, authenticator=log_in)
    serve(2465, ssl_context=tls, auth_require_tls=False, authenticator=log_in)
print("ready")
threading.Event().wait()
