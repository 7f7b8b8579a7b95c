<!-- Annotations become comments, and nothing in them can end one -->
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Annotated">
 <annotation>
  Two lines,

  with <v:hint xmlns:v="urn:example:vendor">markup</v:hint> in the second.
 </annotation>
 <namedType name="Dashes">
  <annotation>a--b, c---d, e&#x2011;&#x2011;f, g&#x9;h, i&#x2028;j</annotation>
  <type>
   <annotation>Of the type.</annotation>
   <sequence>
    <element name="many">
     <annotation>Of a component.</annotation>
     <type><setOf><element name="one" type="asnx:NULL"><annotation>Of an item.</annotation></element></setOf></type>
    </element>
   </sequence>
  </type>
 </namedType>
 <namedClass name="NOTE"><class><typeField name="Body"><annotation>Of a field.</annotation></typeField></class></namedClass>
 <namedType name="Checked">
  <type><constrained type="asnx:INTEGER"><constrainedBy><annotation>Prime.</annotation></constrainedBy></constrained></type>
 </namedType>
 <element name="top" type="asnx:NULL"><annotation>Of a top-level component.</annotation></element>
</asnx:module>
