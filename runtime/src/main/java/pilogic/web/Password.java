package pilogic.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import pilogic.boards.yaml.BadInputException;

/** A password as it is stored: salted and hashed with PBKDF2-HMAC-SHA256. */
public final class Password {
    private static final int MIN_LENGTH = 8;

    /** As many as a Pi Zero 2 can spare at a login. A hash names its own number, so this may grow. */
    private static final int ROUNDS = 100_000;

    private static final Pattern STORED =
            Pattern.compile("pbkdf2\\.([1-9]\\d{3,6})\\.(\\p{XDigit}{32})\\.(\\p{XDigit}{64})");

    private final int rounds;
    private final byte[] salt;
    private final byte[] hash;

    /** A quick digest of the password once it has been given, so that not every request pays for the slow one. */
    private volatile byte[] accepted = new byte[0];

    private Password(int rounds, byte[] salt, byte[] hash) {
        this.rounds = rounds;
        this.salt = salt;
        this.hash = hash;
    }

    /** The text to store for a new password. */
    public static String hash(String password) {
        if (password.length() < MIN_LENGTH) {
            throw new BadInputException("a password needs at least " + MIN_LENGTH + " characters");
        }
        byte[] salt = new byte[16];
        new SecureRandom().nextBytes(salt);
        HexFormat hex = HexFormat.of();
        return "pbkdf2." + ROUNDS + "." + hex.formatHex(salt) + "." + hex.formatHex(derive(password, salt, ROUNDS));
    }

    public static Password parse(String stored) {
        Matcher parts = STORED.matcher(stored.strip());
        if (!parts.matches()) {
            throw new BadInputException(
                    "a password is given as its hash, never as it is typed", "'pilogic password' makes the hash");
        }
        HexFormat hex = HexFormat.of();
        return new Password(
                Integer.parseInt(parts.group(1)), hex.parseHex(parts.group(2)), hex.parseHex(parts.group(3)));
    }

    /** Stands for a secret together with this password, and gives neither away. */
    String seal(String secret) {
        return HexFormat.of().formatHex(digest(HexFormat.of().formatHex(hash) + secret));
    }

    boolean wasAccepted(String password) {
        return MessageDigest.isEqual(accepted, digest(password));
    }

    /** Slow. */
    boolean accepts(String password) {
        boolean isRight = !password.isEmpty() && MessageDigest.isEqual(hash, derive(password, salt, rounds));
        if (isRight) {
            accepted = digest(password);
        }
        return isRight;
    }

    private byte[] digest(String password) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(salt);
            return sha.digest(password.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        char[] letters = Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
