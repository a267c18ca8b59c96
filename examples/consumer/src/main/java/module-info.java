/** A program that needs welded joints and nothing else. */
module org.example.consumer {
    requires org.eurojoint.welded;
}
