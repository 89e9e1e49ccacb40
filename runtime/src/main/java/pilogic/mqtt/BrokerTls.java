package pilogic.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import pilogic.boards.yaml.BadInputException;
import pilogic.boards.yaml.Source;
import pilogic.net.Trust;

/** TLS towards a broker. Its certificate must always be trusted, and name the host. */
final class BrokerTls {
    private BrokerTls() {}

    static Socket secure(Socket plain, Broker broker) throws IOException {
        SSLSocketFactory factory = broker.authority().map(BrokerTls::trusting).orElseGet(() ->
                (SSLSocketFactory) SSLSocketFactory.getDefault());
        SSLSocket socket = (SSLSocket) factory.createSocket(plain, broker.host(), broker.port(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        return socket;
    }

    static SSLSocketFactory trusting(Path file) {
        try {
            return Trust.only(CertificateFactory.getInstance("X.509").generateCertificates(pemOrDer(file)))
                    .getSocketFactory();
        } catch (GeneralSecurityException | IOException failure) {
            throw new BadInputException(
                    file + " holds no certificate: " + failure.getMessage(),
                    "give the PEM file of the authority that signed the broker's certificate");
        }
    }

    /** An editor may have saved the text with a byte order mark. */
    private static InputStream pemOrDer(Path file) {
        byte[] bytes = Source.bytesOf(file);
        boolean isDer = bytes.length > 1 && bytes[0] == 0x30 && bytes[1] < 0;
        return new ByteArrayInputStream(
                isDer ? bytes : Source.decode(file.toString(), bytes).text().getBytes(UTF_8));
    }
}
