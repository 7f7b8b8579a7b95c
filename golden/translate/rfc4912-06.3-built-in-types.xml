<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Sampler">

  <namedType name="Everything">
    <type>
      <sequence>
        <element name="bits" type="asnx:BIT-STRING"/>
        <element name="flag" type="asnx:BOOLEAN"/>
        <element name="characters" type="asnx:CHARACTER-STRING"/>
        <element name="embedded" type="asnx:EMBEDDED-PDV"/>
        <element name="external" type="asnx:EXTERNAL"/>
        <element name="whole" type="asnx:INTEGER"/>
        <element name="void" type="asnx:NULL"/>
        <element name="oid" type="asnx:OBJECT-IDENTIFIER"/>
        <element name="octets" type="asnx:OCTET-STRING"/>
        <element name="real" type="asnx:REAL"/>
        <element name="relative" type="asnx:RELATIVE-OID"/>
        <element name="generalized" type="asnx:GeneralizedTime"/>
        <element name="utc" type="asnx:UTCTime"/>
        <element name="descriptor" type="asnx:ObjectDescriptor"/>
        <element name="bmp" type="asnx:BMPString"/>
        <element name="general" type="asnx:GeneralString"/>
        <element name="graphic" type="asnx:GraphicString"/>
        <element name="ia5" type="asnx:IA5String"/>
        <element name="iso646" type="asnx:ISO646String"/>
        <element name="numeric" type="asnx:NumericString"/>
        <element name="printable" type="asnx:PrintableString"/>
        <element name="teletex" type="asnx:TeletexString"/>
        <element name="t61" type="asnx:T61String"/>
        <element name="universal" type="asnx:UniversalString"/>
        <element name="utf8" type="asnx:UTF8String"/>
        <element name="videotex" type="asnx:VideotexString"/>
        <element name="visible" type="asnx:VisibleString"/>
      </sequence>
    </type>
  </namedType>

</asnx:module>
