<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="Radio">
 <namedType name="First"><type><choice>
  <element name="release" type="asnx:NULL"/><element name="setup"><type ref="asnx:REAL" explicit="true"/></element>
 </choice></type></namedType>
 <namedType name="Second"><type><choice>
  <element name="release" type="asnx:NULL"/><element name="setup"><type ref="First" explicit="true"/></element>
 </choice></type></namedType>
 <namedType name="Config"><type><sequence>
  <optional>
   <element name="version"><annotation>Short.</annotation>
    <type><namedNumberList><namedNumber name="v1" number="0"/></namedNumberList></type>
   </element>
   <default literalValue="0"/>
  </optional>
  <optional><element name="at" type="asnx:UTCTime"><annotation>Before it.
   Need M
   After it.</annotation></element><default literalValue="30-01-02T12:00:00-01:00"/></optional>
 </sequence></type></namedType>
</asnx:module>
