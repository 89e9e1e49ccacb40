package pilogic.notify;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.OffsetDateTime;
import java.util.Date;
import java.util.Map;
import java.util.Properties;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;

/** Hands one mail to a server. This is the only class that knows Angus Mail. */
final class Smtp {
    private static final int TLS_PORT = 465;
    private static final int LOGIN_PORT = 587;
    private static final int PLAIN_PORT = 25;

    private Smtp() {}

    static AttemptResult send(Mailbox box, Notice notice) {
        SecretUrl server = box.address;
        Session session = Session.getInstance(settings(server));
        SMTPTransport transport = new SMTPTransport(session, null);
        int usualPort = server.isTls() ? TLS_PORT : server.hasLogin() ? LOGIN_PORT : PLAIN_PORT;
        try {
            MimeMessage mail = compose(session, box, notice);
            transport.connect(
                    server.host,
                    server.port < 0 ? usualPort : server.port,
                    server.hasLogin() ? server.user : null,
                    server.hasLogin() ? server.password : null);
            transport.sendMessage(mail, mail.getAllRecipients());
            return new AttemptResult(AttemptResult.Result.TAKEN, server.scrub(transport.getLastServerResponse()));
        } catch (SendFailedException refusal) {
            return explain(refusal, server);
        } catch (MessagingException failure) {
            return AttemptResult.failed(server.explain(failure));
        } finally {
            leave(transport);
        }
    }

    private static AttemptResult explain(SendFailedException refusal, SecretUrl server) {
        if (refusal.getValidSentAddresses() != null && refusal.getValidSentAddresses().length > 0) {
            // Trying again would repeat it for those who have it.
            return new AttemptResult(AttemptResult.Result.TAKEN, "not for every recipient: " + server.explain(refusal));
        }
        boolean objects = refusal instanceof SMTPSendFailedException step
                && step.getCommand().equals(".")
                && step.getReturnCode() >= 500;
        return new AttemptResult(
                objects ? AttemptResult.Result.REFUSED : AttemptResult.Result.FAILED, server.explain(refusal));
    }

    private static Properties settings(SecretUrl server) {
        boolean upgrades = !server.isTls() && server.values("tls").isEmpty();
        boolean isHere = server.host.matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
        Properties settings = new Properties();
        Map.of(
                        "connectiontimeout",
                        Receiver.CONNECT_MILLIS,
                        "timeout",
                        Receiver.ANSWER_MILLIS,
                        "ssl.enable",
                        server.isTls(),
                        "ssl.checkserveridentity",
                        true,
                        "starttls.enable",
                        upgrades,
                        // A password does not leave this machine in the clear unless the URL says so.
                        "starttls.required",
                        upgrades && server.hasLogin() && !isHere,
                        "sendpartial",
                        true,
                        "quitwait",
                        false)
                .forEach((key, value) -> settings.setProperty("mail.smtp." + key, value.toString()));
        return settings;
    }

    @SuppressWarnings("JavaUtilDate") // The library's type.
    private static MimeMessage compose(Session session, Mailbox box, Notice notice) throws MessagingException {
        MimeMessage mail = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", "<" + notice.id() + box.from.substring(box.from.indexOf('@')) + ">");
            }
        };
        mail.setFrom(new InternetAddress(box.from));
        mail.setRecipients(Message.RecipientType.TO, String.join(",", box.to));
        String headline = notice.text().lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
        mail.setSubject(Notice.cut(notice.title() + ": " + headline, 150), "UTF-8");
        mail.setSentDate(Date.from(OffsetDateTime.parse(notice.time()).toInstant()));
        mail.setHeader("Auto-Submitted", "auto-generated");
        mail.setText(notice.whole(), "UTF-8");
        return mail;
    }

    private static void leave(SMTPTransport transport) {
        try {
            transport.close();
        } catch (MessagingException ignored) {
            // A mail that the server has taken stays taken.
        }
    }
}
