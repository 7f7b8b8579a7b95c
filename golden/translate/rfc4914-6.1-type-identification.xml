<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:lib="urn:example:library"
             name="Library"
             targetNamespace="urn:example:library"
             targetPrefix="lib">

  <namedType name="Book">
    <type>
      <sequence>
        <attribute name="Code" identifier="isbn" type="asnx:UTF8String"/>
        <attribute ref="lib:shelf"/>
        <element ref="lib:author"/>
        <element name="chapters">
          <type>
            <sequenceOf>
              <element name="item" identifier="">
                <type>
                  <sequence>
                    <element name="pages">
                      <type>
                        <tagged number="0">
                          <type>
                            <setOf>
                              <element name="page" type="asnx:INTEGER"/>
                            </setOf>
                          </type>
                        </tagged>
                      </type>
                    </element>
                  </sequence>
                </type>
              </element>
            </sequenceOf>
          </type>
        </element>
        <element name="binding">
          <type>
            <enumerated>
              <enumeration name="Linen" identifier="cloth"/>
              <enumeration name="paper"/>
            </enumerated>
          </type>
        </element>
        <element name="lent" type="asnx:BOOLEAN"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Marks">
    <type>
      <namedBitList>
        <namedBit name="TORN" identifier="torn" bit="0"/>
      </namedBitList>
    </type>
  </namedType>

  <namedType name="Copies">
    <type>
      <namedNumberList>
        <namedNumber name="single" number="1"/>
      </namedNumberList>
    </type>
  </namedType>

  <attribute name="shelf" type="asnx:INTEGER"/>

  <element name="author" type="asnx:UTF8String"/>

  <encodingControls>
    <XER>
      <targettedInstruction>
        <name conversion="lowercased"/>
        <target>
          <allTypes/>
        </target>
        <target type="lib:Book"/>
        <target type="lib:Book">
          <component>@Code</component>
        </target>
        <target type="lib:Book">
          <component xmlns:lib="urn:example:library">@lib:shelf</component>
        </target>
        <target type="lib:Book">
          <component xmlns:lib="urn:example:library">lib:author</component>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <name conversion="uppercased"/>
        <target type="lib:Book">
          <component>chapters/item</component>
        </target>
        <target type="lib:Book">
          <component>chapters/item/pages/page</component>
        </target>
        <target type="lib:Book">
          <component>chapters/item</component>
          <allTextuallyPresent/>
        </target>
        <target type="lib:Book">
          <component/>
          <allTextuallyPresent/>
        </target>
      </targettedInstruction>
      <targettedInstruction>
        <text/>
        <target type="lib:Book">
          <component>binding</component>
          <identifier name="Linen"/>
        </target>
        <target type="lib:Book">
          <component>binding</component>
          <identifier name="paper"/>
        </target>
        <target type="lib:Book">
          <component>binding</component>
          <allIdentifiers/>
        </target>
        <target type="lib:Book">
          <component>lent</component>
          <identifier name="true"/>
        </target>
        <target type="lib:Marks">
          <identifier name="TORN"/>
        </target>
        <target type="lib:Copies">
          <identifier name="single"/>
        </target>
      </targettedInstruction>
    </XER>
  </encodingControls>

</asnx:module>
