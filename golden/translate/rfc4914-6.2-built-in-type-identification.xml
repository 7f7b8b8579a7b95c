<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Keywords">

  <encodingControls>
    <XER>
      <targettedInstruction>
        <name conversion="lowercased"/>
        <target type="asnx:BIT-STRING"/>
        <target type="asnx:BOOLEAN"/>
        <target type="asnx:CHARACTER-STRING"/>
        <target type="asnx:EMBEDDED-PDV"/>
        <target type="asnx:EXTERNAL"/>
        <target type="asnx:GeneralizedTime"/>
        <target type="asnx:INTEGER"/>
        <target type="asnx:NULL"/>
        <target type="asnx:ObjectDescriptor"/>
        <target type="asnx:OBJECT-IDENTIFIER"/>
        <target type="asnx:OCTET-STRING"/>
        <target type="asnx:REAL"/>
        <target type="asnx:RELATIVE-OID"/>
        <target type="asnx:UTCTime"/>
      </targettedInstruction>
      <targettedInstruction>
        <name conversion="uppercased"/>
        <target type="asnx:BMPString"/>
        <target type="asnx:GeneralString"/>
        <target type="asnx:GraphicString"/>
        <target type="asnx:IA5String"/>
        <target type="asnx:ISO646String"/>
        <target type="asnx:NumericString"/>
        <target type="asnx:PrintableString"/>
        <target type="asnx:TeletexString"/>
        <target type="asnx:T61String"/>
        <target type="asnx:UniversalString"/>
        <target type="asnx:UTF8String"/>
        <target type="asnx:VideotexString"/>
        <target type="asnx:VisibleString"/>
      </targettedInstruction>
      <targettedInstruction>
        <name conversion="capitalized"/>
        <target>
          <choice/>
        </target>
        <target>
          <enumerated/>
        </target>
        <target>
          <instanceOf/>
        </target>
        <target>
          <sequence/>
        </target>
        <target>
          <sequenceOf/>
        </target>
        <target>
          <set/>
        </target>
        <target>
          <setOf/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <text/>
        <target type="asnx:BOOLEAN">
          <identifier name="false"/>
        </target>
        <target type="asnx:INTEGER">
          <allIdentifiers/>
        </target>
        <target>
          <enumerated/>
          <identifier name="north"/>
        </target>
        <target type="asnx:BIT-STRING">
          <allIdentifiers/>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
